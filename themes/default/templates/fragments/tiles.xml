<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <category-children>
        <ul class="tiles">
            <category-child>
                <li>
                    <a><category-child-title/></a>
                    <pIfNotEmpty><category-child-description/></pIfNotEmpty>
                </li>
            </category-child>
        </ul>
    </category-children>
</fragment-layout>
