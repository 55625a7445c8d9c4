// Without this, Next takes the repository above for the app's root.
export default { turbopack: { root: import.meta.dirname } };
