export { default } from '../../../docs/language.md?raw';
