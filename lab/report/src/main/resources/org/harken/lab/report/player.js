const audio = document.querySelector('audio');
const explain = () => { document.querySelector('footer p').hidden = !audio.error; };
audio.addEventListener('error', explain);
explain();
document.addEventListener('click', event => {
  const turn = event.target.closest('[data-from]');
  if (turn) {
    audio.currentTime = Number(turn.dataset.from);
    audio.play().catch(explain);
  }
});
audio.addEventListener('timeupdate', () => {
  const line = document.querySelector('.now');
  line?.setAttribute('transform', `translate(${audio.currentTime * line.dataset.scale} 0)`);
});
