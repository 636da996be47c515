export const STYLE = `
*{box-sizing:border-box}
body{margin:0;background:var(--paper);color:var(--ink);font:15px/1.45 system-ui,sans-serif;
  font-variant-numeric:tabular-nums;overflow-wrap:anywhere}
.app{display:grid;gap:1rem 1.4rem;padding:.8rem;grid-template:"header" "main" "answer" "question"/minmax(0,1fr)}
header{grid-area:header;display:flex;flex-wrap:wrap;align-items:center;gap:.3rem 1rem}
header p{flex:1 1 18rem;margin:0;color:var(--faint)}
h1{margin:0;font-size:1.45rem;letter-spacing:-.02em}
h2{margin:0 0 .5rem;font-size:.75rem;letter-spacing:.07em;text-transform:uppercase;color:var(--faint)}
p{margin:.45rem 0}
main{grid-area:main;display:flex;flex-direction:column;gap:.6rem;min-height:0}
.answer{grid-area:answer}
.question{grid-area:question}
section+section{margin-top:1rem;padding-top:1rem;border-top:1px solid var(--rule)}
.aside{font-size:.85rem;color:var(--faint)}
.good{color:var(--good)}
.bad{color:var(--bad)}

button,input,select,textarea{font:inherit;color:inherit;min-width:0}
button,select,textarea,input:not([type=range]){padding:.35rem .6rem;border:1px solid var(--hatch);
  border-radius:7px;background:var(--paper)}
button,summary{cursor:pointer}
button:hover{background:var(--shade)}
button:disabled{opacity:.5;cursor:default}
button.primary{width:100%;margin-top:.3rem;border-color:var(--ink);background:var(--ink);color:var(--paper);font-weight:600}
:focus-visible{outline:2px solid var(--well);outline-offset:1px}
[aria-invalid=true]{border-color:var(--bad)!important;outline-color:var(--bad)}
input[type=range]{width:100%;height:1.9rem;margin:0;accent-color:var(--well);cursor:pointer}
input[type=number]{appearance:textfield}
input::-webkit-inner-spin-button{appearance:none}
section>select{width:100%}
nav{display:flex;padding:3px;border-radius:10px;background:var(--shade)}
nav button{flex:auto;border-color:transparent;background:none;color:var(--faint);white-space:nowrap}
nav [aria-pressed=true],nav [aria-pressed=true]:hover{border-color:var(--rule);background:var(--paper);color:var(--ink)}
.buttons{display:flex;flex-wrap:wrap;gap:.4rem}
.buttons button{flex:auto}
.pairs button{flex-basis:40%}

.picture{position:relative;height:min(100vw - 1.6rem,62vh);overflow:hidden;border-radius:12px;
  outline:1px solid var(--rule);user-select:none;-webkit-user-select:none}
.layer{position:absolute;inset:0;width:100%;height:100%;pointer-events:none;will-change:opacity}
.stale{opacity:.25;transition:opacity .15s .15s}
.other{pointer-events:stroke;cursor:pointer}
.handle,.particle{position:absolute;left:0;top:0;border-radius:50%}
.handle{width:44px;height:44px;margin:-22px;border:0;background:color-mix(in srgb,var(--ink) 10%,transparent);
  cursor:grab;touch-action:none}
.handle:hover{background:color-mix(in srgb,var(--ink) 20%,transparent)}
.handle:active{cursor:grabbing}
.particle{width:14px;height:14px;margin:-7px;border:2px solid #7a2b00;background:#ffd84a;
  box-shadow:0 0 12px 4px #ffc83cb0;pointer-events:none}
.tools{position:absolute;top:.5rem;right:.5rem;display:flex;gap:.25rem}
.tools button{display:grid;place-items:center;width:2.1rem;height:2.1rem;padding:0;border-color:var(--rule)}
.tools svg{width:15px;fill:none;stroke:currentColor;stroke-width:1.8;stroke-linecap:round;stroke-linejoin:round}

.slider,.end,.count{display:flex;align-items:center;gap:.5rem;margin-top:.4rem}
.slider span,.end span{flex:none;min-width:2.3rem;max-width:40%}
.slider [type=number]{flex:none;width:4.9rem}
.end input{flex:1;width:0}
.energy .slider{gap:.8rem;margin:0;font-weight:600}
.energy [type=number]{width:6.5rem}
.formula{display:block;margin-top:.6rem}
.formula span{font-style:italic}
.formula textarea,.formula input,pre{display:block;width:100%;font:.88rem/1.4 ui-monospace,monospace}
textarea{min-height:3.4rem;max-height:14rem;field-sizing:content;resize:vertical}
.mistake,.notice{margin:.5rem 0;padding:.45rem .65rem;border-left:3px solid var(--well);border-radius:4px;
  background:var(--shade);font-size:.85rem}
.mistake{border-color:var(--bad)}
pre{margin:0;overflow:hidden;color:var(--bad)}

.outcome{min-height:5.6rem}
.outcome p{margin:.1rem 0 .4rem}
.outcome .time{margin:0;font-size:1.9rem;font-weight:650;letter-spacing:-.02em}
.time span{font-size:.95rem;font-weight:400;letter-spacing:0;color:var(--faint)}
.verdict::before{content:"";display:inline-block;width:.6em;height:.6em;margin-right:.45em;border-radius:50%;
  background:currentColor}
.row{display:grid;grid-template-columns:14px 1fr 1fr 5rem;align-items:center;gap:.4rem;width:100%;
  padding:.35rem .5rem;border-color:transparent;text-align:right;white-space:nowrap;font-size:.92rem}
.row[aria-pressed=true]{background:var(--shade);font-weight:600}
.heads{padding-block:0 .2rem;font-size:.8rem;color:var(--faint)}
dl{margin:0;font-size:.9rem}
dl div,figcaption{display:flex;justify-content:space-between;gap:.6rem}
dd{flex:none;margin:0}
figure{margin:.8rem 0 0;font-size:.85rem}
figure svg{display:block;width:100%;margin-top:.2rem;border-bottom:1px solid var(--hatch)}
figcaption span{color:var(--faint)}
/* During a drag, answers come and go too fast to read. Fading in keeps them from flickering. */
.arrives,.outcome>*{animation:arrive .2s}
@keyframes arrive{from{opacity:0}}

@media (max-width:759px){nav{width:100%}.answer{min-height:27rem}}
@media (pointer:coarse){button,select,input{min-height:2.5rem}.tools button{width:2.5rem}}
@media (min-width:760px){
  .app{padding:.9rem 1.2rem;grid-template:"header header" auto "main answer" minmax(28rem,auto) "question answer" 1fr/minmax(0,1fr) 19rem}
  .picture{height:auto;min-height:min(26rem,62vh);flex:1}
}
@media (min-width:1100px){
  .app{height:100vh;min-height:30rem;
    grid-template:"header header header" auto "question main answer" minmax(0,1fr)/16.5rem minmax(0,1fr) 19rem}
  aside{overflow-y:auto;margin:-3px;padding:3px}
}
`;
