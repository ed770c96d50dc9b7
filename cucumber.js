module.exports = {
  default: {
    requireModule: ["ts-node/register"],
    require: ["conformance/cucumber/steps.ts"],
    publish: false,
  },
};
