// Solves EPANET files at time zero with EPANET itself, and prints one line of JSON a file.
// Usage: node solve.mjs REPEATS FILE...
// With REPEATS above zero it warms up, and gives the median time of a solve from the starting flows and from the last.
import { readFileSync } from "node:fs";
import { CountType, InitHydOption, LinkProperty, Project, Workspace } from "epanet-js";

const [repeats, ...files] = process.argv.slice(2);
const workspace = new Workspace();
await workspace.loadModule();

function solve(project, start) {
  project.initH(start);
  project.runH();
}

function medianMillis(project, start) {
  const times = Array.from({ length: Number(repeats) }, () => {
    const began = performance.now();
    solve(project, start);
    return performance.now() - began;
  });
  return times.sort((a, b) => a - b)[times.length >> 1];
}

console.warn = () => {};
for (const file of files) {
  workspace.writeFile("in.inp", readFileSync(file));
  const project = new Project(workspace);
  try {
    project.open("in.inp", "out.rpt", "");
    for (let i = project.getCount(CountType.ControlCount); i > 0; i--) project.deleteControl(i);
    for (let i = project.getCount(CountType.RuleCount); i > 0; i--) project.deleteRule(i);
    project.openH();
    medianMillis(project, InitHydOption.InitFlow);
    const againMillis = medianMillis(project, InitHydOption.NoSave);
    const millis = medianMillis(project, InitHydOption.InitFlow);
    solve(project, InitHydOption.InitFlow);
    const flows = {};
    for (let i = 1; i <= project.getCount(CountType.LinkCount); i++) {
      flows[project.getLinkId(i)] = project.getLinkValue(i, LinkProperty.Flow);
    }
    const iterations = project.getStatistic(0);
    project.closeH();
    project.close();
    console.log(JSON.stringify({ flows, iterations, millis, againMillis }));
  } catch (error) {
    project.close();
    console.log(JSON.stringify({ error: `${error.message}\n${workspace.readFile("out.rpt")}` }));
  }
}
