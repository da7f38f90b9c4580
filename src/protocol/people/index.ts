export { isSamePerson } from './same-person.ts';
