export type Tone = 'neutral' | 'brand' | 'good' | 'bad' | 'warn';
