export * from './credentials';
export * from './editing';
export * from './gaps';
export * from './permissions';
export * from './rights';
export * from './roles';
export * from './sign-in';
export * from './subjects';
