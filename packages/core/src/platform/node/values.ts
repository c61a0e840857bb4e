import { isNativeError, isPromise, isRegExp } from 'node:util/types';
import type { ValueInspector } from '../value-inspector.js';

export const values: ValueInspector = { isPromise, isNativeError, isRegExp };
