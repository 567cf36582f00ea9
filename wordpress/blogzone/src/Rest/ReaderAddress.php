<?php

namespace Blogzone;

/** Comments come through the zone. Flood checks and spam filters need the reader's address, which the zone signs. */
final class ReaderAddress
{
    private const MAX_AGE = 300;

    public static function apply(): void
    {
        $parts = explode(' ', $_SERVER['HTTP_X_BLOGZONE_READER'] ?? '');
        if (count($parts) !== 3) {
            return;
        }
        [$address, $time, $signature] = $parts;
        if (
            hash_equals(Settings::sign("reader.$address.$time"), $signature)
            && abs(time() - (int) $time) <= self::MAX_AGE
            && rest_is_ip_address($address)
        ) {
            $_SERVER['REMOTE_ADDR'] = $address;
        }
    }
}
