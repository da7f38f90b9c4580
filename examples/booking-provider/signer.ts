import { createHash, createPrivateKey, X509Certificate } from 'node:crypto';
import { type JWTPayload, jwtVerify, SignJWT } from 'jose';

export interface Jwk {
  x5c: string[];
  kid: string;
  alg: string;
  use: string;
}

/** The provider's one key. The operator of the validation service knows its certificate. */
export interface Signer {
  jwk: Jwk;
  sign(claims: JWTPayload, lifetime: string): Promise<string>;
  verify(token: string, audience: string): Promise<JWTPayload>;
}

export function createSigner(cert: string, key: string): Signer {
  const { raw, publicKey } = new X509Certificate(cert);
  const privateKey = createPrivateKey(key);
  const kid = createHash('sha256').update(raw).digest().subarray(0, 8).toString('base64');

  return {
    jwk: { x5c: [raw.toString('base64')], kid, alg: 'ES256', use: 'sig' },

    sign: (claims, lifetime) =>
      new SignJWT(claims)
        .setProtectedHeader({ typ: 'JWT', alg: 'ES256', kid })
        .setIssuedAt()
        .setExpirationTime(lifetime)
        .sign(privateKey),

    verify: async (token, audience) => (await jwtVerify(token, publicKey, { audience })).payload,
  };
}
