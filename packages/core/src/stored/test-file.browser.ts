export const runnersFile = (): undefined => undefined;
export const testFileOf = (): undefined => undefined;
export const exists = (): boolean => false;
