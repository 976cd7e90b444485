export const help = `Usage: bindloom-check [flags] FILES_OR_FOLDERS…

Checks the bindings in HTML against the view model that bind:type="./shop#Shop" names.
Folders are searched for .html and .htm, except in node_modules, dist and hidden folders.

  --format text|json  How findings are printed. The default is text.
  --options MODULE    A module that calls \`mount\` or exports its \`options\`, from which the app's own
                      resources, converters and targets are learnt. May be repeated. The page's scripts
                      and the modules in bind:type are read without it.
  --prefix PREFIX     What binding attributes start with. The default is bind:
  -h, --help          Prints this.

Exit status: 0 no findings, 1 findings, 2 the check could not be made.`;
