export const KINDS = ['antigen', 'rapid-pcr'] as const;
