import bindloom from 'bindloom/vite';

export default { plugins: [bindloom()] };
