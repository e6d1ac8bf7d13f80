// The app stands alone, although it lies inside the library's folder.
export default { turbopack: { root: import.meta.dirname } }
