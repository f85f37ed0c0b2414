import { standingInFor } from './standing-in';

export const FORM_EXPORTS = standingInFor('zyke_lib', {
  openForm: {
    summary:
      'Shows a [form](form-scripting.md) and waits for the player. Returns the answers by the ' +
      "inputs' names, with the button's `_action`, or nil if it was cancelled or closed.",
    parameters: [
      { name: 'title', type: 'string' },
      { name: 'inputs', type: 'table list' },
      { name: 'options', type: 'table', optional: true },
    ],
    returns: 'waited table?',
  },
  isFormOpen: {
    summary: "Whether a form is open, a script's or one that staff made.",
    parameters: [],
    returns: 'boolean',
  },
  getOpenFormId: {
    summary: 'The id of the open form. Each opening has another.',
    parameters: [],
    returns: 'string?',
  },
  closeForm: {
    summary: 'Closes the open form. Its caller gets nil.',
    parameters: [],
    returns: 'nothing',
  },
  closeFormById: {
    summary: 'Closes the form with this id, if it is still open.',
    parameters: [{ name: 'formId', type: 'string' }],
    returns: 'nothing',
  },
});
