// Replaces the picture on an item's page with a viewer that zooms into its IIIF tiles.

const ZOOM_STEP = 1.6;

const figure = document.querySelector('.zoom');
const [picture, tools] = [figure.querySelector('img'), figure.querySelector('.player-tools')];

// OpenSeadragon is no module.
await new Promise((onload) =>
  document.head.append(
    Object.assign(document.createElement('script'), {
      src: new URL('openseadragon.min.js', import.meta.url),
      onload,
    }),
  ),
);
const response = await fetch(figure.dataset.service);
if (response.ok) {
  const element = Object.assign(document.createElement('div'), { className: 'stage' });
  picture.replaceWith(element);
  const viewer = globalThis.OpenSeadragon({
    element,
    // The service names itself by the base URL, and the reader may have come by another name of the host.
    tileSources: { ...(await response.json()), id: new URL('.', response.url).href.slice(0, -1) },
    showNavigationControl: false,
    drawer: 'canvas',
    // The server lets only a few requests of one client wait.
    imageLoaderLimit: 4,
    maxZoomPixelRatio: 2,
  });
  Object.assign(viewer.canvas, { role: 'img', ariaLabel: picture.alt });
  const { viewport } = viewer;
  const actions = {
    in: () => viewport.zoomBy(ZOOM_STEP).applyConstraints(),
    out: () => viewport.zoomBy(1 / ZOOM_STEP).applyConstraints(),
    whole: () => viewport.goHome(),
    turn: () => viewport.rotateBy(90),
    screen: () => (document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen()),
  };
  tools.addEventListener('click', ({ target }) => actions[target.dataset.action]?.());
  tools.hidden = false;
}
