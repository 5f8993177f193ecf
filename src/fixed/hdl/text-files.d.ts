/** The bundler gives such a file as its text. */
declare module '*.v' {
  const text: string;
  export default text;
}
