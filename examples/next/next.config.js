export default {
  // Without this, Next takes the repository above for the app's root.
  turbopack: { root: import.meta.dirname },
  // A browser asks for this while a dynamic page's icon is still on its way.
  rewrites: async () => [{ source: '/favicon.ico', destination: '/icon.svg' }],
};
