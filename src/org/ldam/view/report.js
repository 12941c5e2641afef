// Starts a report, whose panels are in the page.

const report = JSON.parse(document.getElementById('data').textContent);
const main = document.querySelector('main');
document.body.className = 'report';
add(main, 'h1', {}, report.title);
const contents = add(main, 'nav', {hidden: report.panels.filter(panel => panel.title).length < 3});
report.panels.forEach((panel, index) => {
  drawPanel(panel, main).id = `panel-${index + 1}`;
  add(contents, 'a', {href: `#panel-${index + 1}`, hidden: !panel.title}, panel.title);
});
announceDrawn();
