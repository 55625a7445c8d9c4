export type { AllWords } from './pack/blanks';
