export { default } from '../../../docs/rsl.md?raw';
