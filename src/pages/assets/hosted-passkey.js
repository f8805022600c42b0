// Drives each <form data-passkey="create|get" data-options="…">. The browser's
// answer goes into the field `passkey`, and the form is then sent like any other.

const failures = {
  InvalidStateError: 'This device already has a passkey for your account.',
  NotAllowedError: 'No passkey was used. Try again, or choose another way.',
};

/** A browser runs one ceremony at a time. */
let running;

function bytesOf(text) {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (one) => one.charCodeAt(0));
}

function textOf(buffer) {
  if (!buffer) return undefined;
  return btoa(String.fromCharCode(...new Uint8Array(buffer)))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}

function optionsIn(form) {
  const options = JSON.parse(form.dataset.options);
  const withId = (one) => ({ ...one, id: bytesOf(one.id) });
  return {
    ...options,
    challenge: bytesOf(options.challenge),
    user: options.user && withId(options.user),
    allowCredentials: options.allowCredentials?.map(withId),
    excludeCredentials: options.excludeCredentials?.map(withId),
  };
}

// Not toJSON(), which older browsers and some password managers lack.
function answerFrom(credential) {
  const { id, type, rawId, response } = credential;
  return {
    id,
    type,
    rawId: textOf(rawId),
    clientExtensionResults: credential.getClientExtensionResults(),
    response: {
      clientDataJSON: textOf(response.clientDataJSON),
      attestationObject: textOf(response.attestationObject),
      authenticatorData: textOf(response.authenticatorData),
      signature: textOf(response.signature),
      userHandle: textOf(response.userHandle),
      transports: response.getTransports?.(),
    },
  };
}

async function perform(form, mediation) {
  running?.abort();
  running = new AbortController();
  const credential = await navigator.credentials[form.dataset.passkey]({
    publicKey: optionsIn(form),
    signal: running.signal,
    mediation,
  });
  form.elements.passkey.value = JSON.stringify(answerFrom(credential));
  form.submit();
}

async function offerInAutofill(form) {
  if (!('autofill' in form.dataset)) return;
  if (!(await PublicKeyCredential.isConditionalMediationAvailable?.())) return;
  // The user did not start this ceremony, so its failure is not reported.
  await perform(form, 'conditional').catch(() => {});
}

function drive(form) {
  const alert = form.querySelector('[role=alert]');
  form.hidden = false;
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    alert.hidden = true;
    try {
      await perform(form);
    } catch ({ name }) {
      if (name === 'AbortError') return;
      alert.textContent = failures[name] ?? 'Passkeys do not work here.';
      alert.hidden = false;
      await offerInAutofill(form);
    }
  });
  void offerInAutofill(form);
}

if (window.PublicKeyCredential) {
  document.querySelectorAll('form[data-passkey]').forEach(drive);
}
