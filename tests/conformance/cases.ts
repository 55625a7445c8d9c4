import { blockCases } from './blocks.cases';

export const cases = { ...blockCases };
