export * from './Button';
export * from './ModeToggle';
