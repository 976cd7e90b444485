import { mount } from 'bindloom';
import { Catalog } from './catalog';
import formField from './controls/form-field.html?template';
import { Stepper } from './controls/stepper';
import stepper from './controls/stepper.html?template';
import { sampleProducts } from './sample-products';
import detailView from './views/detail.html?template';
import editorView from './views/editor.html?template';
import listView from './views/list.html?template';

const catalog = new Catalog(sampleProducts());

mount(document.body, catalog, {
  controls: {
    formField: { template: formField },
    countStepper: { template: stepper, model: Stepper },
  },
  resources: { listView, detailView, editorView, ...catalog.rules },
});
