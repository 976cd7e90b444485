<template>
<tr>
  <td><input required v-model="line.name"></td>
  <td><input v-model.number="line.quantity"></td>
  <td><input v-model="price"></td>
  <td><input type="checkbox" v-model="line.isPacked"></td>
  <td>{{ show(line.total) }}</td>
</tr>
</template>
