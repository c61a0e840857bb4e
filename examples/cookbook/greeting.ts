import { userInfo } from 'node:os';

export const greeting = `Hello, ${userInfo().username}`;
