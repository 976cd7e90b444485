<template>
<form>
  <table><tbody><Row v-for="(line, index) of order.lines" :key="index" :line="line" /></tbody></table>
  <Total :order="order" />
</form>
</template>
