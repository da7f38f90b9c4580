export { readProfile } from './read.ts';
export { type Profile, ProfileError, type ProfileFault } from './types.ts';
export { writeProfile } from './write.ts';
