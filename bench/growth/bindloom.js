import * as bindloom from 'bindloom';

export default bindloom;
