// Sends a consent form only once. The first click ends the login request, so a second one
// would replace the redirect to the app with an error. The page also stays open when the
// redirect starts a native app, so it then says that the answer has been sent.

const form = document.querySelector('form[data-consent]');
const note = form.querySelector('[role=status]');

form.addEventListener('submit', (event) => {
  if (note.textContent) event.preventDefault();
  note.textContent = note.dataset.text;
});
