// Talking to the desk.

const GONE = "The desk is not running, so nothing was saved. Start it again with 'axialis desk'.";

/** The reply's data. Rejects with the message to show, and the rest of the reply as its `reply`. */
export function ask(address, body, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest(); // fetch cannot say how far an upload has got
    request.open(body ? "POST" : "GET", address);
    request.setRequestHeader("Accept", "application/json");
    request.responseType = "json";
    if (onProgress) request.upload.onprogress = onProgress;
    request.onerror = () => reject(new Error(GONE));
    request.onload = () => {
      if (request.status === 200 && request.response) resolve(request.response);
      else reject(Object.assign(new Error(request.response?.error ?? GONE), { reply: request.response }));
    };
    request.send(body);
  });
}

/** An element with these properties and children. Text stays text. */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}
