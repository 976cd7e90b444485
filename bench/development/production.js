export { mount as default } from 'bindloom';
