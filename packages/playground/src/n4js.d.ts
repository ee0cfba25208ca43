declare module "*.n4js" {
  const text: string;
  export default text;
}
