import { expect, test } from 'vitest';
import { faultOf } from './addresses.ts';

test.each([
  ['http://127.0.0.1:7401', 'this-computer'],
  ['https://127.8.0.1', 'this-computer'],
  ['https://LOCALHOST.:7401', 'this-computer'],
  ['https://app.localhost', 'this-computer'],
  ['http://[::1]:7401', 'this-computer'],
  ['http://0.0.0.0:7401', 'this-computer'],
  ['http://192.168.1.20:7401', 'plain-http'],
  ['http://app.example', 'plain-http'],
  ['https://192.168.1.20:7401', 'private-network'],
  ['https://[fd00::5]', 'private-network'],
  ['https://praxis-pc', 'private-network'],
  ['https://praxis-pc.local', 'private-network'],
  ['https://app.example', undefined],
  ['https://localhost.example', undefined],
  ['https://172.32.0.1', undefined],
  ['https://[2001:db8::1]', undefined],
])('%s is judged %s', (url, fault) => {
  expect(faultOf(url)).toBe(fault);
});
