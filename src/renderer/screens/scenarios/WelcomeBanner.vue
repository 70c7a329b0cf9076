<script setup lang="ts">
import { t, textFor } from '../../i18n.ts'
import logo from '../../components/common/logo.svg'

const STEPS = ['describe', 'choose', 'run']
</script>

<template>
  <section class="welcome">
    <img :src="logo" alt="" />
    <h2>{{ t('scenarios.welcome.title') }}</h2>
    <p class="lead">{{ t('scenarios.welcome.text') }}</p>
    <ol>
      <li v-for="step in STEPS" :key="step">
        <h3>{{ textFor(`scenarios.welcome.${step}.title`) }}</h3>
        <p>{{ textFor(`scenarios.welcome.${step}.text`) }}</p>
      </li>
    </ol>
  </section>
</template>

<style scoped>
.welcome {
  padding: 2.25rem 2.5rem;
  border-radius: var(--radius);
  background: linear-gradient(120deg, var(--nav) 40%, var(--nav-active));
  color: var(--nav-text);
}

img {
  float: right;
  width: 5.5rem;
}

h2 {
  color: white;
  font-size: 1.75rem;
  letter-spacing: -0.015em;
}

.lead {
  max-width: 42rem;
  margin-top: 0.5rem;
  font-size: var(--text-l);
}

ol {
  display: grid;
  clear: both;
  grid-template-columns: repeat(3, 1fr);
  gap: 2rem;
  margin: 2rem 0 0;
  padding: 0;
  list-style: none;
}

li {
  padding-top: var(--gap);
  border-top: 1px solid color-mix(in srgb, var(--nav-text) 25%, transparent);
  counter-increment: step;
}

h3 {
  margin-bottom: 0.25rem;
  color: white;
  font-size: var(--text-l);
}

h3::before {
  content: counter(step);
  margin-right: 0.5rem;
  color: var(--honey);
}
</style>
