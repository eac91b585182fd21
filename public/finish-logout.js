// The window has loaded once every frame has. An application that does not answer must not hold the user here.
const PATIENCE_MILLISECONDS = 5000;

function goOn() {
  clearTimeout(timer);
  removeEventListener('load', goOn);
  const form = document.querySelector('form');
  if (form) form.submit();
  else location.replace(document.querySelector('a').href);
}

const timer = setTimeout(goOn, PATIENCE_MILLISECONDS);
addEventListener('load', goOn);
