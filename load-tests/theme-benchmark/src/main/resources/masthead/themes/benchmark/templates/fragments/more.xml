<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <p class="more"><a><show-text>more</show-text></a></p>
</fragment-layout>
