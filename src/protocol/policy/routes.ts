export const POLICY_SERVICE = 'policy';
export const POLICY_PATH = '/version/v1/wallet-policy';
export const REISSUE_PATH = '/api/certify/v2/reissue';
