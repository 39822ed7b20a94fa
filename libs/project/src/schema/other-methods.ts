/** What the component additive method and the reference methods need to know. */
export const otherMethodFields = {};
