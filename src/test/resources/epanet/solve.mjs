// Solves EPANET files at time zero with EPANET itself, and prints one line of JSON a file.
// Usage: node solve.mjs REPEATS FILE...   With REPEATS above zero it also gives the median time of a solve.
import { readFileSync } from "node:fs";
import { CountType, InitHydOption, LinkProperty, Project, Workspace } from "epanet-js";

const [repeats, ...files] = process.argv.slice(2);
const workspace = new Workspace();
await workspace.loadModule();

function solve(project) {
  project.initH(InitHydOption.InitFlow);
  project.runH();
}

function medianMillis(project) {
  const times = Array.from({ length: Number(repeats) }, () => {
    const start = performance.now();
    solve(project);
    return performance.now() - start;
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
    solve(project);
    const millis = medianMillis(project);
    const flows = {};
    for (let i = 1; i <= project.getCount(CountType.LinkCount); i++) {
      flows[project.getLinkId(i)] = project.getLinkValue(i, LinkProperty.Flow);
    }
    const iterations = project.getStatistic(0);
    project.closeH();
    project.close();
    console.log(JSON.stringify({ flows, iterations, millis }));
  } catch (error) {
    project.close();
    console.log(JSON.stringify({ error: `${error.message}\n${workspace.readFile("out.rpt")}` }));
  }
}
