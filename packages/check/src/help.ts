export const help = `Usage: bindloom-check [flags] FILES_OR_FOLDERS…

Checks the bindings in HTML against the view model that bind:type="./shop#Shop" names.
Folders are searched for .html and .htm, except in node_modules, dist and hidden folders.

  --format text|json  How findings are printed. The default is text.
  --options MODULE    A module that calls \`mount\` or exports its \`options\`, from which the app's own
                      resources, converters and targets are learnt. May be repeated. It is needed only
                      where the checker does not find the mount by itself.
  --prefix PREFIX     What binding attributes start with. The default is bind:
  -h, --help          Prints this.

The summary lists the bindings that went unchecked for want of a type. They are no findings.

Exit status: 0 no findings, 1 findings, 2 the check could not be made.`;
