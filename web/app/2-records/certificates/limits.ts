/** From here on, the app points out that it is for one family and not for checking guests. */
export const MANY_PEOPLE = 4;
export const MAX_PEOPLE = 20;
