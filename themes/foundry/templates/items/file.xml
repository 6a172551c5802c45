<?xml version="1.0" encoding="UTF-8"?>
<content-item-layout>
    <article>
        <divIfNotEmpty><fsi-description/></divIfNotEmpty>
        <p>
            <fsi-link use-filename="true">
                <a><show-text module="foundry">download</show-text></a>
            </fsi-link>
        </p>
        <include file="parts/attachments.xml"/>
    </article>
</content-item-layout>
