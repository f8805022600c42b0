const source = document.getElementById('document').href;
const spec = await (await fetch(source)).json();

// The page may call only its own origin, and that need not be PUBLIC_URL's:
// the same server answers as localhost and as 127.0.0.1.
spec.servers = [{ url: source.replace(/\/[^/]*$/, '') }];

window.SwaggerUIBundle({
  spec,
  domNode: document.getElementById('reference'),
  validatorUrl: null,
  deepLinking: true,
  defaultModelsExpandDepth: 0,
});
