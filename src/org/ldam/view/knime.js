// Starts a view inside KNIME, which holds the page in a frame and answers its messages. They are those of
// @knime/ui-extension-service 2.x, which has no webjar.

const PATIENCE_MILLISECONDS = 60000;

function askKnime(method, ...params) {
  const requestId = `ldam-${method}`;
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error('KNIME did not answer. Close the view and open it again.')),
        PATIENCE_MILLISECONDS);
    window.addEventListener('message', ({source, data}) => {
      if (source === window.parent && data?.type === 'UIExtensionResponse' && data.requestId === requestId) {
        resolve(data.payload);
      }
    });
    window.parent.postMessage({type: 'UIExtensionRequest', requestId, payload: {method, params}}, '*');
  });
}

/** KNIME passes JSON now as text and now parsed, and sometimes as text within text. */
function parsed(value) {
  return typeof value === 'string' && value !== '' ? parsed(JSON.parse(value)) : value;
}

async function initialData() {
  const {initialData: given, extensionType, nodeId, projectId, workflowId} = await askKnime('getConfig');
  const envelope = parsed(given || await askKnime('callNodeDataService',
      {serviceType: 'initial_data', dataServiceRequest: '', extensionType, nodeId, projectId, workflowId}));
  const failure = envelope?.userError ?? envelope?.internalError;
  if (failure) {
    throw new Error(failure.message ?? 'KNIME could not read the data of this view.');
  }
  const panel = parsed(envelope?.result);
  if (!panel?.blocks) {
    throw new Error('There is nothing to show yet. Execute the node.');
  }
  return panel;
}

const main = document.querySelector('main');
initialData().then(panel => drawPanel(panel, main)).catch(error => showProblem(main, error.message))
    .then(announceDrawn);
