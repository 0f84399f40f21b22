/** Made by scripts/vite/library-families.js. */
declare module 'virtual:library-names' {
  const names: Readonly<Record<string, string>>;
  export default names;
}
