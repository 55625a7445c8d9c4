/** How kits whose dark mode is a class on <html> switch. */
export const useSetDark = () => (isDark) => document.documentElement.classList.toggle('dark', isDark);
