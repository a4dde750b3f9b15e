/** The desktop always asks for a password, so a coder who has none is written with this one. */
export const STAND_IN_PASSWORD = 'dna';
/** Its hash, made once: a salt hides nothing about a password that the manual prints. */
export const STAND_IN_HASH = 'RE5BIEZpZWxkOiBub25lLiVefuPiRLlPFBb3uIZy0SiaWtZCASsSxafXrLUpSrHI';
