export const markup = `
<table>
  <tbody bind:items="rows">
    <template>
      <tr bind:class.on="$root.chosen | equals:{Binding id}">
        <td bind:text="id"></td>
        <td><a bind:text="label" bind:on.click="$root.choose"></a></td>
        <td><a bind:on.click="$root.remove">×</a></td>
        <td></td>
      </tr>
    </template>
  </tbody>
</table>`;
